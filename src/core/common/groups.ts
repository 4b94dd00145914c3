export function addToGroup<Name, Member>(groups: Map<Name, Member[]>, name: Name, member: Member): void {
  const group = groups.get(name);
  if (group) group.push(member);
  else groups.set(name, [member]);
}

/** Cuts a list wherever the name changes, and returns each run with its name. */
export function splitIntoRuns<Name, Member>(
  members: readonly Member[],
  nameOf: (member: Member) => Name,
): [Name, Member[]][] {
  const runs: [Name, Member[]][] = [];
  for (const member of members) {
    const name = nameOf(member);
    const last = runs.at(-1);
    if (last && last[0] === name) last[1].push(member);
    else runs.push([name, [member]]);
  }
  return runs;
}
