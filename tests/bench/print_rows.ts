// Runs the benchmark that the argument names, and prints its rows.
const { default: run } = await import(`./${Deno.args[0]}.ts`);
for await (const [work, measured, target = "", met] of run()) {
  console.log(
    `| ${work} | ${measured} | ${target} | ${met === undefined ? "" : met ? "met" : "MISSED"} |`,
  );
}
Deno.exit();
