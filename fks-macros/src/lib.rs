//! The procedural macros of `fks`. Depend on `fks`, which re-exports and documents them.
//!
//! Each works in two stages. `parse` turns tokens into keys and options, and records every mistake
//! at its token. `expand` hands those to the generator in `fks-core`, and turns its output back into
//! tokens. The macros hash nothing. For keys that are constants, whose values no macro can see, they
//! write a call that has the compiler find the layout.

#![forbid(unsafe_code)]
#![cfg_attr(docsrs, feature(doc_cfg))]

mod expand;
mod parse;

use proc_macro::TokenStream;

/// Behind `fks::fks_set!`, which puts the crate's path before the input.
#[proc_macro]
pub fn set(input: TokenStream) -> TokenStream {
    expand::set(input.into()).into()
}

/// Behind `fks::fks_map!`, which puts the crate's path before the input.
#[proc_macro]
pub fn map(input: TokenStream) -> TokenStream {
    expand::map(input.into()).into()
}

/// Behind `fks::fks_match!`, which puts the crate's path before the input.
#[proc_macro]
pub fn match_(input: TokenStream) -> TokenStream {
    expand::matcher(input.into()).into()
}

/// Around the items that a build script writes.
#[proc_macro]
pub fn generated(input: TokenStream) -> TokenStream {
    expand::generated(input.into()).into()
}

/// Behind `fks::include_table!`.
#[proc_macro]
pub fn included(input: TokenStream) -> TokenStream {
    expand::included(input.into()).into()
}

/// The second half of a table whose entries have `cfg` attributes.
#[proc_macro_derive(ResolveCfg, attributes(fks_input))]
pub fn resolve_cfg(input: TokenStream) -> TokenStream {
    expand::resolved(input.into()).into()
}

/// It is used as `fks::Keywords`, and what it generates names no crate.
#[proc_macro_derive(Keywords, attributes(fks))]
pub fn keywords(input: TokenStream) -> TokenStream {
    expand::keywords(input.into()).into()
}
