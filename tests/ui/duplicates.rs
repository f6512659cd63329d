use fks::{Map, Set, fks_map, fks_set};

static ESCAPED: Set<&str> = fks_set!["a", "b", "\x61"];
static FOLDED: Map<&str, u8> = fks_map! { #![ignore_ascii_case] "foo" => 1, "x" | "FOO" => 2 };
static UNICODE: Set<&str> = fks_set![#![ignore_case] "maß", "MASS"];
static NUMBERS: Set<(u8, char)> = fks_set![(97, 'a'), (b'a', 'a')];
static CONDITIONAL: Map<&str, u8> = fks_map! { "a" => 1, #[cfg(true)] "a" => 2 };

fn main() {}
