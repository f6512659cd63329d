// What uses the result of a failed macro adds no error.

use fks::{Keywords, Map, fks_map, fks_match};

static MAP: Map<&str, u8> = fks_map! { "a" => 1, 2.5 => 2 };
const LENGTH: usize = MAP.len();

#[derive(Keywords)]
enum Token<'a> {
    If,
    Name(&'a str),
}

fn spell<'a>(token: Token<'a>) -> String {
    format!("{token} {} {}", token.as_str(), Token::VARIANTS.len())
}

fn main() {
    let word = "a";
    let number: u8 = fks_match!(match word { "a" => 1 });
    let local = fks_map! { "a" => 1, 2.5 => 2 };
    println!("{:?} {:?} {LENGTH} {number}", MAP.get(word), local.get(word));
    spell(Token::from_keyword_or(word, "If".parse().unwrap()));
}
