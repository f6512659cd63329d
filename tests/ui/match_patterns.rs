use fks::fks_match;

const NAME: &str = "name";

fn not_exhaustive(word: &str) -> u8 {
    fks_match!(match word { "a" => 1, NAME => 2, _ if word.is_empty() => 3 })
}

fn not_strings(number: u8) -> u8 {
    fks_match!(match number { 1 => 1, _ => 0 })
}

fn mixed(word: &str) -> u8 {
    fks_match!(match word { "a" => 1, b"b" => 2, _ => 0 })
}

fn folded(word: &str) -> u8 {
    fks_match!(#![ignore_ascii_case] match word { NAME => 1, _ => 0 })
}

fn borrowed(mut word: &str) {
    fks_match!(match word { "a" => {} ref mut other => *other = "b" })
}

fn main() {}
