//! Large tables whose keys are constants, which the compiler itself must solve.

use std::fmt::Write;
use std::process::Output;

use super::{cargo, dependency, package};

/// Builds and runs a program that counts how many of its `count` constants its table has.
fn run(name: &str, count: u32) -> Output {
    let (mut source, mut names) = (String::new(), String::new());
    for number in 0..count {
        writeln!(source, "const KEY{number}: &str = \"key{number}\";").unwrap();
        write!(names, "KEY{number}, ").unwrap();
    }
    source.push_str(&format!(
        "static SET: fks::Set<&str> = fks::fks_set![{names}];
        fn main() {{
            let is_key = |number: &u32| SET.contains(&format!(\"key{{number}}\"));
            print!(\"{{}}\", (0..2 * {count}).filter(is_key).count());
        }}"
    ));
    cargo(
        &package(name, &dependency("fks"), "main.rs", &source),
        "run",
    )
}

#[test]
fn five_thousand_constants_compile_with_no_warning() {
    let output = run("constants", 5_000);
    let messages = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.success(), "{messages}");
    assert!(!messages.contains("warning"), "{messages}");
    assert_eq!(output.stdout, b"5000");
}

#[test]
fn one_key_over_the_limit_is_an_error_that_names_it() {
    let output = run("too_many_constants", 10_001);
    let messages = String::from_utf8_lossy(&output.stderr);
    let error = "error: a table with constants has at most 10000 keys, and this has 10001; write";
    assert!(
        !output.status.success() && messages.contains(error),
        "{messages}"
    );
}
