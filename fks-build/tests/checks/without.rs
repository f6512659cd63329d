//! Items that a generated enum leaves to its user.

use fks_build::Builder;

use crate::support::{Folder, assert_has, assert_refuses};

#[test]
fn any_item_of_an_enum_can_be_the_users_own() {
    let methods = "VARIANTS KEYWORDS as_str from_keyword from_keyword_or from_keyword_bytes \
                   from_keyword_bytes_or from_keyword_span from_keyword_span_or from_keyword_prefix";
    let mut items = Vec::from_iter(methods.split(' ').map(|name| {
        (
            name,
            format!("impl Word {{ #[allow(non_snake_case)] pub fn {name}() {{}} }}"),
        )
    }));
    let display = "impl std::fmt::Display for Word {
        fn fmt(&self, _: &mut std::fmt::Formatter) -> std::fmt::Result { Ok(()) } }";
    let from_str = "pub struct ParseWordError; impl std::str::FromStr for Word {
        type Err = (); fn from_str(_: &str) -> Result<Self, ()> { Err(()) } }";
    let from = "impl From<Word> for &'static str { fn from(_: Word) -> Self { \"\" } }";
    items.extend(
        [("Display", display), ("FromStr", from_str), ("From", from)]
            .map(|(name, own)| (name, own.to_owned())),
    );
    let (names, own): (Vec<_>, String) = items.iter().cloned().unzip();
    let all = names.join(",");
    items.push((&all, own));

    let (folder, mut library) = (Folder::with("a.txt", "if\nelse\n"), String::new());
    for (number, (name, own)) in items.iter().enumerate() {
        let source = folder.fks(&format!("generate a.txt --enum Word --without {name}"));
        assert_has(&source, &["--enum Word --without "]);
        library += &format!("pub mod case{number} {{\n{source}\n{own} }}\n");
    }
    folder.write("lib.rs", library);
    folder.rustc("--edition 2024 --crate-type lib --emit metadata -D warnings lib.rs");
}

#[test]
fn only_the_items_of_an_enum_can_be_left_out() {
    let words = || Builder::new().key("if");
    assert_refuses(
        words().without("as_str"),
        &["only an enum's items", "--prefix"],
    );
    let unknown = words().enum_name("Word").without("Display, get");
    assert_refuses(unknown, &["`get` is no item", "`from_keyword_prefix`"]);
}
