fn main() {
    let word = String::from("a");
    fks::fks_match!(match word { "a" => {} _ => {} });
}
