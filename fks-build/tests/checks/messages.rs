//! What a message advises about a file that someone else publishes.

use crate::support::{Folder, assert_has};

#[test]
fn an_option_is_the_remedy_and_no_edit() {
    let folder = Folder::with("a.csv", "k,v\na,300\nb,n/a\na,1\n");
    let records = r#"[{"k": "a", "v": 1}, {"k": "b", "v": "x"}, {"k": "c", "v": null}]"#;
    folder.write("a.json", records);
    for (arguments, remedy) in [
        ("a.csv", "(line 2 and line 4); choose with `--duplicates"),
        ("a.csv --value-type u8", "choose a type that holds it"),
        ("a.csv --value-type u16", "choose another type"),
        ("a.csv --value-type f32", "choose another type"),
        ("a.csv --value-type bool", "choose another type"),
        ("a.json --where-not k=b", "an `Option`"),
        ("a.json --where-not k=c", "give `--value-type`"),
        ("a.json --value-type &str", "give another `--value-type`"),
        ("a.json --values-as-code", "remove `--values-as-code`"),
    ] {
        let command = format!("generate {arguments} --key-column k --value-column v");
        let said = folder.failure(&command, 1);
        assert_has(&said, &[remedy]);
        for edit in ["correct", "fill", "remove one", "write "] {
            assert!(!said.contains(edit), "{said}");
        }
    }
}
