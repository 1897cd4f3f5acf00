// Prints a port on loopback that nothing listens on.
const server = require("node:net").createServer().listen(0, "127.0.0.1", () => {
  console.log(String(server.address().port));
  server.close();
});
