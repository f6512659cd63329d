//! Perfect-hash tables from keyword files, for build scripts and the command line.
//!
//! The macros of `fks` take keys that are written in Rust. This crate is for keys that are in a
//! file, or that a program computes. It checks them, finds a table and writes that as Rust, so
//! nothing is left to do at run time.
//!
//! # A table from a file
//!
//! Add `fks` to `[dependencies]`, and the same version of this crate to `[build-dependencies]`.
//! A plain keyword file has a key on each line, or `key => expression` for a map.
//!
//! ```no_run
//! // build.rs
//! fn main() -> Result<(), fks_build::Error> {
//!     fks_build::compile("keywords/java.txt")
//! }
//! ```
//!
//! ```ignore
//! // src/lib.rs
//! mod java {
//!     fks::include_table!("java");
//! }
//!
//! assert!(java::contains("while"));
//! ```
//!
//! The module has `TABLE`, an `fks::Set` or an `fks::Map`, and the function `contains`; a map
//! adds `get`. If the values name your own items, import those into the module. Cargo is told to
//! watch the file, and shows its warnings.
//!
//! # Columns and types
//!
//! A [`Builder`] reads any [`Format`]. Choose the columns, and name the types if they are not
//! strings. Each cell is checked against its type, and never becomes code unasked.
//!
//! ```no_run
//! fks_build::Builder::from_file("status.csv") // needs the `csv` feature
//!     .key_column("code")
//!     .key_type("u16")
//!     .value_column("reason")
//!     .compile("status")?;
//! # Ok::<(), fks_build::Error>(())
//! ```
//!
//! # Keys from memory
//!
//! Any [`Key`] will do. A value is a constant Rust expression.
//!
//! ```
//! let tokens = fks_build::Builder::new().entries([("if", "Token::If"), ("fn", "Token::Fn")]);
//! assert!(tokens.source()?.contains("pub fn get"));
//! # Ok::<(), fks_build::Error>(())
//! ```
//!
//! # What to write
//!
//! | For | Call |
//! |---|---|
//! | A module, remade by each build | [`compile`](Builder::compile) |
//! | A file to commit, which needs no crate | [`standalone`](Builder::standalone), then [`write`](Builder::write) |
//! | An enum of the keys | [`enum_name`](Builder::enum_name), then either of those |
//! | A table within your own generated code | [`expression`](Builder::expression) |
//!
//! # Errors
//!
//! An [`Error`] has all that was wrong in a run, each [`Diagnostic`] with its path and line. An
//! output file is replaced in one step, so a run that fails, is killed or runs out of memory
//! leaves the old one whole.
//!
//! ```
//! let ports = fks_build::Builder::new().keys(["80", "http", "65536"]).key_type("u16");
//! assert_eq!(ports.source().unwrap_err().diagnostics().len(), 2);
//! ```
//!
//! # Features
//!
//! | Feature | Adds | Depends on |
//! |---|---|---|
//! | `expressions` (default) | Rust expressions as values, attributes, and value types other than a path or `&str` | `syn`, `proc-macro2` |
//! | `tokens` | `Builder::tokens`, for `quote!` | |
//! | `csv` | CSV and TSV files | `csv-core` |
//! | `json` | JSON files | `serde_json`, `serde_core` |
//! | `toml` | TOML files | `toml` |
//! | `yaml` | YAML files | `saphyr-parser` |
//! | `pattern` | [`Builder::pattern`] | `regex`, `regex-syntax` |
//! | `encodings` | Encodings other than UTF-8 and UTF-16 | `encoding_rs` |
//! | `unicode` | `Builder::ignore_case` | |
//! | `cli` | The `fks` command, and every feature above but `tokens` and `unicode` | `clap` |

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
