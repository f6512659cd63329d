//! `--has`, `--where-not` and `--where`, and the help that lists the reading options.

use crate::selecting::{list, refusal};
use crate::support::{Folder, assert_has};

/// The same three records in each format that has columns, with the flags that read them.
pub(crate) const FORMATS: [(&str, &str, &str); 8] = [
    ("a.csv", "k,t,v\na,x,1\nb,y,2\nc,x,\n", ""),
    ("a.txt", "k|t|v\na|x|1\nb|y|2\nc|x|\n", "--delimiter |"),
    ("a.h", "ax1\nby2\ncx\n", "--pattern (?<k>.)(?<t>.)(?<v>.?)"),
    (
        "a.gperf",
        "struct s { char *k, *t, *v; };\n%%\na,x,1\nb,y,2\nc,x,\"\"\n",
        "",
    ),
    (
        "a.json",
        r#"[{"k":"a","t":"x","v":1},{"k":"b","t":"y","v":2},{"k":"c","t":"x","v":null}]"#,
        "",
    ),
    (
        "a.toml",
        "r=[{k='a',t='x',v=1},{k='b',t='y',v=2},{k='c',t='x',v=[]}]",
        "--records r",
    ),
    (
        "a.yml",
        "- {k: a, t: x, v: 1}\n- {k: b, t: y, v: 2}\n- {k: c, t: x, v: ~}\n",
        "",
    ),
    (
        "a",
        "k: a\nt: x\nv: 1\n\nk: b\nt: y\nv: 2\n\nk: c\nt: x\n",
        "--format stanzas",
    ),
];

#[test]
fn records_are_dropped_alike_in_every_format() {
    for (name, text, reading) in FORMATS {
        for (flags, expected, note) in [
            ("--has v", "a|b", "`--has` left out 1 record"),
            ("--where-not t=x", "b", "`--where-not` left out 2 records"),
            ("--where-not k=a --where-not k=b", "c", "left out 1 record"),
            ("--where t=x --has v", "a", "`--where` left out 1 record"),
        ] {
            let (keys, said) = list(name, text, &format!("{reading} --key-column k {flags}"));
            assert_eq!(keys, expected, "{name} {flags}");
            assert_has(&said, &[note]);
        }
    }
    assert_has(
        &refusal("a", "a\n", "--has 1"),
        &["`.has(..)`) does not apply"],
    );
}

#[test]
fn the_builder_and_the_command_write_the_same_file() {
    let folder = Folder::with("a.csv", FORMATS[0].1);
    let builder = folder.builder("a.csv").key_columns(["k", "t"]);
    let builder = builder.where_equal("t", "x").where_not("k", "b").has("v");
    let flags = "--key-column k --key-column t --where t=x --where-not k=b --has v";
    let source = folder.fks(&format!("generate a.csv {flags}"));
    assert_eq!(builder.standalone().source().unwrap(), source);
    assert_has(
        &source,
        &[&format!(
            "fks generate a.csv {}",
            flags.replace("t=x", "'t=x'").replace("k=b", "'k=b'")
        )],
    );
    let calls = r#".key_columns(["k", "t"]).where_equal("t", "x").where_not("k", "b").has("v")"#;
    assert_has(&folder.fks(&format!("inspect a.csv {flags}")), &[calls]);
}

#[test]
fn a_condition_that_leaves_nothing_lists_the_values() {
    let (keys, said) = list("a.csv", FORMATS[0].1, "--key-column k --where t=X");
    assert_eq!(keys, "");
    assert_has(
        &said,
        &["warning: a.csv: `--where` leaves no record; column `t` has values such as `x`, `y`\n"],
    );
}

#[test]
fn a_gap_in_a_published_file_is_met_with_a_flag() {
    for flags in ["--key-column v", "--key-column k --value-column v"] {
        let said = refusal("a.json", r#"[{"k": "a", "v": 1}, {"k": "b"}]"#, flags);
        assert_has(&said, &["`--has`"]);
    }
}

#[test]
fn only_the_long_help_has_the_tuning_flags() {
    let folder = Folder::with("a", "");
    let (short, long) = (folder.fks("list -h"), folder.fks("list --help"));
    assert_has(
        &short,
        &["--has <COLUMN>", "--where-not <COLUMN=TEXT>", "--layout"],
    );
    for flag in ["--load", "--threshold", "--alpha", "--beta", "--gamma"] {
        assert!(long.contains(flag) && !short.contains(flag), "{flag}");
    }
}
