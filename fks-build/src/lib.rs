//! Perfect-hash tables from keyword files, for build scripts and the command line.
//!
//! ```no_run
//! // build.rs
//! fn main() -> Result<(), fks_build::Error> {
//!     fks_build::compile("keywords/java.txt")
//! }
//! ```
//!
//! ```ignore
//! // src/lib.rs, in a crate that depends on `fks`
//! mod java {
//!     fks::include_table!("java");
//! }
//!
//! assert!(java::contains("while"));
//! ```
//!
//! A [`Builder`] offers the rest: other formats, keys from memory, enums and standalone code.
//!
//! | Feature | Adds |
//! |---|---|
//! | `expressions` (default) | Rust expressions as values |
//! | `csv`, `json`, `toml`, `yaml` | Those formats |
//! | `tokens` | `Builder::tokens`, for `quote!` |
//! | `pattern` | `Builder::pattern` |
//! | `encodings` | Encodings other than UTF-8 and UTF-16 |
//! | `unicode` | `Builder::ignore_case` |
//! | `cli` | The `fks` command, with every format and encoding |

#![forbid(unsafe_code)]
#![cfg_attr(docsrs, feature(doc_cfg))]
#![allow(clippy::needless_doctest_main, reason = "a build script has a `main`")]

mod builder;
mod check;
#[cfg(feature = "cli")]
mod cli;
mod error;
mod limits;
mod messages;
mod output;
mod read;
mod rust;
mod select;
mod settings;
#[cfg(any(feature = "expressions", feature = "toml"))]
mod stack;

use std::path::Path;

pub use builder::{Builder, CustomKey, Key, KeyExpression, Layout};
#[cfg(feature = "cli")]
#[doc(hidden)]
pub use cli::main as __main;
pub use error::{Diagnostic, Error};
pub use read::Format;
pub use settings::Duplicates;

/// Makes the table of a keyword file, for `fks::include_table!` to include under the file's name
/// without its extension. Call it in a build script.
///
/// # Errors
///
/// All that is wrong with the file, or a failure to write into `OUT_DIR`.
pub fn compile(path: impl AsRef<Path>) -> Result<(), Error> {
    let path = path.as_ref();
    Builder::from_file(path).compile(&path.file_stem().unwrap_or_default().to_string_lossy())
}
