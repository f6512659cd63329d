//! Where warnings and the names of inputs are sent.

use std::env;
use std::io::{self, Write};
use std::path::Path;

use crate::error::Diagnostic;
use crate::read::Remarks;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Messages {
    /// Cargo, on the standard output of a build script.
    Cargo,
    /// A person, on standard error.
    Terminal,
}

impl Messages {
    /// `OUT_DIR` alone would not do: Cargo also sets it for the programs of `cargo run`.
    pub(crate) fn of_this_process() -> Self {
        let is_set = |name| env::var_os(name).is_some();
        if is_set("OUT_DIR") && is_set("TARGET") {
            Self::Cargo
        } else {
            Self::Terminal
        }
    }

    pub(crate) fn depend_on(self, path: &Path) {
        if self == Self::Cargo {
            // Cargo reads lines of UTF-8. A path that is not one becomes the name of a missing
            // file, for which the script is always run again.
            let path = path.to_string_lossy().replace(['\n', '\r'], "\u{fffd}");
            println!("cargo:rerun-if-changed={path}");
        }
    }

    /// Notes count what was asked for, so under Cargo they are no warnings, and show with `-vv`.
    pub(crate) fn tell(self, remarks: &Remarks) {
        for warning in &remarks.warnings {
            self.warn(warning);
        }
        for note in &remarks.notes {
            drop(writeln!(io::stderr(), "note: {note}"));
        }
    }

    pub(crate) fn warn(self, warning: &Diagnostic) {
        match self {
            Self::Cargo => {
                for line in warning.to_string().lines() {
                    println!("cargo:warning={line}");
                }
            }
            // There is nowhere left to report a failure to write here.
            Self::Terminal => drop(writeln!(io::stderr(), "warning: {warning}")),
        }
    }
}
