use fks::fks_match;

fn not_a_match(word: &str) -> u8 {
    fks_match!(word { "a" => 1, _ => 0 })
}

fn arms(word: &str) -> u8 {
    fks_match!(match word {
        "a" => 1
        "b" => 2,
        "c" =>,
        "d"
    })
}

fn jumps(word: &str) -> std::ops::RangeTo<()> {
    fks_match!(match word {
        "a" => while return .. {} {}
        "b" if word.len() > 1 => if break 'label {} {}
        <Pair<u8, u8>>::NAME => {}
        _ => {}
    })
}

fn commas(word: &str) -> u8 {
    fks_match!(match word { "a", "b" => 1, ("c", _) => 2, _, other => 3 })
}

fn options(word: &str) -> u8 {
    fks_match!(#[ignore_ascii_case] match word { "a" => 1, _ => 0 });
    fks_match!(match word { "a" => 1, #![ignore_ascii_case] _ => 0 })
}

fn main() {}
