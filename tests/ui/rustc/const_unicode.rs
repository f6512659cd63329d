static WORDS: fks::Set<&str> = fks::fks_set![#![ignore_case] "a"];
const FOUND: bool = WORDS.contains_const("A");

fn main() {}
