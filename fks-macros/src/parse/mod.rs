//! Tokens to keys, options and entries. No parser stops at a mistake: it records it and goes on.

pub(crate) mod arms;
mod body;
pub(crate) mod derive;
pub(crate) mod entries;
mod errors;
mod expression;
pub(crate) mod fragments;
pub(crate) mod key;
mod literal;
pub(crate) mod options;
pub(crate) mod packed;
pub(crate) mod pattern;
mod range;
pub(crate) mod tokens;

pub(crate) use errors::{Errors, Location};
