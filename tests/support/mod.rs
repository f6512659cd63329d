//! What several test programs share.

use std::io::{self, Write};

/// Says what a test leaves unchecked on this machine, and why. If the variable `CI` is set, the
/// test fails instead.
#[track_caller]
pub(crate) fn cannot_run(reason: &str) {
    assert!(std::env::var_os("CI").is_none(), "{reason}");
    let message = format!("cannot run: {reason}\n");
    // Unlike `eprintln!`, this is shown for a test that passes.
    io::stderr().write_all(message.as_bytes()).unwrap();
}
