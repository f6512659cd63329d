//! Lexers for Rust, Java, JavaScript and SQL, on fks and on its peers, which give the same tokens.
//!
//! They know words, numbers, operators, comments and quoted tokens. They are simpler than a
//! compiler's in a few rare cases: a prefix such as Rust's `b` or `r#` and the sign of an exponent
//! are tokens of their own, a JavaScript template is one token, and a regular expression is read as
//! code.

pub mod contenders;
pub mod corpus;
mod ends;
mod languages;
pub mod options;
mod ours;
mod peers;
mod pulled;
mod tables;
pub mod token;
