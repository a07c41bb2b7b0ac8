import { execFileSync } from "node:child_process";

/** A network that no test outlasts: the reduction of "12 pigeons fit in 11 holes". Each hole costs tenfold. */
export function hardNetwork(): string {
  const holes = [...Array(11).keys()];
  const sits = (pigeon, hole) => pigeon * holes.length + hole + 1;
  const pigeons = [...holes, holes.length];
  const clauses = pigeons.map((pigeon) => holes.map((hole) => sits(pigeon, hole)));
  for (const hole of holes) {
    for (const a of pigeons) for (const b of pigeons.slice(0, a)) clauses.push([-sits(a, hole), -sits(b, hole)]);
  }
  const input = `p cnf ${pigeons.length * holes.length} ${clauses.length}\n${clauses.map((clause) => `${clause.join(" ")} 0\n`).join("")}`;
  return execFileSync("bin/hdroute", ["reduce", "-"], { input, encoding: "utf8", stdio: "pipe", maxBuffer: 1e8 });
}
