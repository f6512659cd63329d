//! Messages that lead to the right flags, and `fks inspect`.

use crate::selecting::{assert_lists, list, refusal};
use crate::support::{Folder, assert_has};

/// The words of `command`, in which a shell would see only single quotes and backslashes.
pub(crate) fn words(command: &str) -> Vec<String> {
    let mut words = vec![String::new()];
    let mut is_quoted = false;
    let mut letters = command.chars();
    while let Some(letter) = letters.next() {
        match letter {
            '\'' => is_quoted = !is_quoted,
            '\\' if !is_quoted => words.last_mut().unwrap().extend(letters.next()),
            ' ' if !is_quoted => words.push(String::new()),
            _ => words.last_mut().unwrap().push(letter),
        }
    }
    words
}

#[test]
fn following_the_advice_gives_the_table() {
    for (name, text, expected) in [
        ("a.txt", "teh->the\nadn->and\n", "teh the|adn and"),
        (
            "a.txt",
            "# Letters\n0041; A\n00C5; A RING # old\n",
            "65 A|197 A RING",
        ),
        ("a.txt", "name\tport\nhttp\t80\nssh\t22\n", "http 80|ssh 22"),
        ("a.txt", "x\na # why\n", "x|a"),
        ("a.txt", "a = one\nb = two\n", "a one|b two"),
        ("a.dat", "// Some rules\ncom\n*.ck\n", "com|*.ck"),
        ("a.txt", " | Stop words\ni | subject\nme\n", "i|me"),
        (
            "a.types",
            "## Media types\nt/a\t\tx y\nt/b\nt/c\tz\n",
            r#"t/a ["x", "y"]|t/b []|t/c ["z"]"#,
        ),
        ("a.txt", "[\"a\", \"b\"]", "a|b"),
        ("a.csv", "100,Continue\n200,OK\n", "100 Continue|200 OK"),
        ("a.csv", "word|id\nif|1\ndo|2\n", "if 1|do 2"),
        ("a.csv", "Title;\nWord;Note\ndo;x\n", "do x"),
        (
            "a.json",
            r#"{"all": [{"t": 0, "id": "a", "name": "A"}, {"t": 0, "id": "b", "name": "B"}]}"#,
            "a A|b B",
        ),
        (
            "a.json",
            r#"[{"g": [{"k": "a", "v": 1}]}, {"g": [{"k": "b", "v": 2}]}]"#,
            "a 1|b 2",
        ),
        ("a.toml", "version = 1\n[words]\nif = \"If\"\n", "if If"),
    ] {
        let folder = Folder::with(name, text);
        let run = |flags| {
            let output = folder
                .command("list")
                .arg(name)
                .args(words(flags))
                .output()
                .unwrap();
            String::from_utf8(output.stdout)
                .unwrap()
                .trim_end()
                .replace('\t', " ")
                .replace('\n', "|")
        };
        let said = folder.command("list").arg(name).output().unwrap().stderr;
        let said = String::from_utf8(said).unwrap();
        assert!(!said.contains("--format words"), "{said}");
        let leads = ["read it with `", "reading adds `", "say so with `", "try `"];
        let advice = leads
            .iter()
            .find_map(|lead| said.split_once(lead))
            .expect(&said)
            .1;
        assert_eq!(run(advice.split('`').next().unwrap()), expected, "{said}");

        let report = folder.fks(&format!("inspect {name}"));
        let (_, command) = report
            .split_once(&format!("fks generate {name} "))
            .expect(&report);
        assert_eq!(run(command.lines().next().unwrap()), expected, "{report}");
    }
}

#[test]
fn lists_of_keys_draw_no_advice() {
    for text in [
        "std::vec\nstd::fmt",
        "&amp;\n&lt;",
        "->\n<=>\n//\n--",
        "http://a\nhttp://b",
    ] {
        assert_lists("a", text, "", &text.replace('\n', "|"));
    }
    assert_lists("a", "a->b\nc->d", "--format lines", "a->b|c->d");
    assert_lists("a.json", "[\"☺\u{fe0f}\"]", "", "\"☺\\u{fe0f}\"");
}

#[test]
fn inspect_shows_the_file_and_its_table() {
    let folder = Folder::with("a.csv", "\u{feff}word;id\nif;1\nif;2\n");
    let expected = r#"format     csv
encoding   UTF-8
columns    `word`, `id`
records    2
  line 2   if | 1
  line 3   if | 2
table      a map of 1 key to &[&str]
doubt      a key repeats in 1 record, on line 3; each key gets the list of its values, unless you choose with `--key-column`, `--where` or `--duplicates`
command    fks generate a.csv --key-column word --value-column id --duplicates collect
build.rs   Builder::from_file("a.csv").key_column("word").value_column("id").duplicates(Duplicates::Collect).compile("a")?;
feature    fks-build needs `features = ["csv"]`
"#;
    assert_eq!(folder.fks("inspect a.csv"), expected);
}

#[test]
fn inspect_corrects_its_guess_from_the_whole_file() {
    let rows: String = (0x1a0..0x400)
        .map(|code| format!("{code:04X};00E9\n"))
        .collect();
    for (last, part) in [
        ("0041 0042;00E9", "--key-type str"),
        ("0041;0073 0073", " to &[u32]"),
        ("0041;none", "--value-column 2\n"),
        (";00E9", "--skip-bad-keys"),
    ] {
        assert_has(
            &Folder::with("a", rows.clone() + last).fks("inspect a"),
            &[part],
        );
    }
}

#[test]
fn doubtful_numbers_are_pointed_out() {
    assert_has(
        &list("a", "0041\n0100\n", "--key-type u32").1,
        &["a:1: ", "--hex"],
    );
    assert_has(&refusal("a", "00E9\n", "--key-type u32"), &["--hex"]);
    assert_has(&refusal("a", "U+00E9\n", "--key-type char"), &["--hex"]);
    for (text, line) in [
        ("k,n\na,3\nb,4\nSumme,7\n", 4),
        ("k;n\nTotal;3,0\na;1,5\nb;1,5\n", 2),
    ] {
        assert_has(
            &list("a.csv", text, "--key-column k").1,
            &[&format!("a.csv:{line}: "), "is the sum"],
        );
    }
    assert_lists("a.csv", "k,n\na,1\nb,2\nc,3\n", "--key-column k", "a|b|c");
}

#[test]
fn errors_come_before_warnings() {
    let text: String = (0..60).map(|number| format!("#key{number}\n")).collect();
    let said = refusal("a", &(text + "\"open\n"), "");
    assert!(said.starts_with("error: a:61: "), "{said}");
    assert_has(&said, &["\nwarning: a:1: ", "10 more warnings"]);
}

#[test]
fn c_before_one_separator_is_no_keyword() {
    for before in [
        "KW;",
        "struct kw { char *name; };\nextern int x;",
        "typedef int id; /* c */",
    ] {
        assert_lists(
            "a.gperf",
            &format!("{before}\n%%\nif\nelse\n"),
            "",
            "if|else",
        );
    }
    for code in [
        "int a;",
        "int a; /* b */",
        "void f(void) {}",
        "/*\n * The end\n */",
    ] {
        assert_eq!(
            list("a.gperf", &format!("&lt;\n%%\n{code}\n"), "").0,
            "&lt;"
        );
    }
}
