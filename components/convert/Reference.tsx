import type { JSX } from "preact";
import { STEPS } from "@/lib/script/steps/steps.ts";
import { Card } from "../Card.tsx";
import { Code, Folded, Hint } from "../Text.tsx";

/** The reference for writing a recipe by hand. */
export function Reference(): JSX.Element {
  return (
    <Card title="Recipes as text">
      <Hint>
        A recipe is a list of steps, each <Code>name</Code> or{" "}
        <Code>name:option=value,option=value</Code>. It is part of this page's address, so it can be
        bookmarked and shared, and the same text works on a script's link and in the API:{" "}
        <Code>?step=halve:matchFirstDownstroke=true</Code>
      </Hint>
      <Folded summary="All steps and their options">
        <table class="w-full table-fixed text-left text-sm">
          <thead class="text-muted">
            <tr>
              <th class="w-2/5 pb-2 font-medium sm:w-1/3">Step</th>
              <th class="pb-2 font-medium">Options and their defaults</th>
            </tr>
          </thead>
          <tbody>
            {STEPS.map(({ name, label, summary, options }) => (
              <tr key={name} class="border-t align-top">
                <th scope="row" class="py-3 pr-4 font-semibold">
                  {label} <Code>{name}</Code>
                  <span class="block font-normal text-muted">{summary}</span>
                </th>
                <td class="py-3 leading-7">
                  {Object.entries(options).map(([key, option]) => (
                    <span key={key} title={`${option.label}: ${option.expects}`}>
                      <Code>{`${key}=${option.default}`}</Code>
                      {" "}
                    </span>
                  ))}
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </Folded>
    </Card>
  );
}
