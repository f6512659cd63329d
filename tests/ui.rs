//! Every diagnostic of the macros, as the compiler shows it. After a change to a message, run
//! `TRYBUILD=overwrite cargo test --test ui` and read the difference.

mod support;

use std::process::Command;

/// The compiler whose own wording the files in `ui/rustc` hold.
const PINNED: &str = "rustc 1.95.";

#[test]
fn diagnostics() {
    let cases = trybuild::TestCases::new();
    cases.compile_fail("tests/ui/*.rs");
    let version = Command::new("rustc").arg("--version").output().unwrap();
    if version.stdout.starts_with(PINNED.as_bytes()) {
        cases.compile_fail("tests/ui/rustc/*.rs");
    } else {
        support::cannot_run(&format!("the cases in tests/ui/rustc need {PINNED}x"));
    }
}
