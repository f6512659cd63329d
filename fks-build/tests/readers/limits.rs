//! Files that are deep or wide.

use std::{fs, thread};

use fks_build::Builder;
use tempfile::TempDir;

use crate::list;

/// The outcome of making a table on a stack of 1 MiB, which a main thread has on Windows.
fn on_small_stack(name: &str, text: String) -> Result<(), String> {
    let folder = TempDir::new().unwrap();
    let path = folder.path().join(name);
    fs::write(&path, text).unwrap();
    let build = move || {
        Builder::from_file(path)
            .source()
            .map(drop)
            .map_err(|error| error.to_string())
    };
    let thread = thread::Builder::new().stack_size(1 << 20).spawn(build);
    thread.unwrap().join().unwrap()
}

fn nested(open: &str, inner: &str, close: &str, depth: usize) -> String {
    open.repeat(depth) + inner + &close.repeat(depth)
}

#[test]
fn deep_nesting_is_refused_on_a_small_stack() {
    let key = "a.".repeat(78) + "a";
    let toml = format!("[{key}]\n") + &nested(&format!("{key} = {{"), "", "}", 80);
    for (name, text, part) in [
        ("a.toml", toml.clone(), "the limit is 128"),
        ("a.toml", toml + "\n= =", "invalid TOML"),
        (
            "a.toml",
            "a = ".to_owned() + &"[".repeat(9000),
            "invalid TOML",
        ),
        (
            "a.json",
            nested("{\"a\":", "1", "}", 9000),
            "the limit is 128",
        ),
        (
            "a.yml",
            "a: ".to_owned() + &nested("[", "", "]", 200),
            "the limit is 128",
        ),
        ("a.yml", "? ".repeat(9000) + "a", "the limit is 128"),
        (
            "a.txt",
            "a => ".to_owned() + &nested("(", "1", ")", 9000),
            "the limit is 128",
        ),
    ] {
        let message = on_small_stack(name, text).unwrap_err();
        assert!(message.contains(part), "{name}: {message}");
    }
}

#[test]
fn the_deepest_nesting_that_is_allowed_fits_a_small_stack() {
    let lists = |depth| nested("[", "1", "]", depth);
    for (name, text) in [
        ("a.json", format!("{{\"a\": {}}}", lists(127))),
        ("a.yml", format!("a: {}", lists(127))),
        ("a.toml", format!("a = {}", lists(80))),
    ] {
        assert_eq!(on_small_stack(name, text), Ok(()), "{name}");
    }
}

#[test]
fn a_row_may_have_any_number_of_cells() {
    let row = format!("a{},z\n", ",0".repeat(70_000));
    list("a.csv", &row, "--no-header --value-column 70002").is("a z");
    list("a.gperf", &row, "--value-column 70002").is("a z");
}

#[test]
fn json_may_have_any_number_of_inner_values() {
    let text = format!("{{\"a\": [{}0]}}", "0,".repeat(4_000_000));
    list("a.json", text, "--key-column @name").is("a");
}

#[test]
fn json_has_a_limit_on_its_outermost_values() {
    let text = format!("[{}0]", "0,".repeat(4_000_000));
    list("a.json", text, "").is_refused(&["more than 4000000 values"]);
}
