//! Writes the lookup of one table: a few short functions that call only the steps of its plan.
//!
//! Each module here takes one part of the plan, and gives the statements for it. Every table gets
//! a function `find`, from a key to a `Found`.

mod compare;
mod fields;
mod place;
mod read;
mod strings;

pub(super) use fields::write as of_fields;
pub(super) use read::span;
pub(super) use strings::write as of_strings;

/// A function that is always inlined, from its comment, its signature and its statements.
pub(super) fn function(about: &str, signature: &str, statements: &[String]) -> String {
    let body = match statements {
        [only] => format!(" {only} "),
        _ => format!("\n        {}\n    ", statements.join("\n        ")),
    };
    format!("    // {about}\n    #[inline(always)] {signature} {{{body}}}")
}

/// The `find` of a table with no keys.
pub(super) fn never_found(query_type: &str) -> String {
    let signature = format!("pub fn find(_: {query_type}) -> @Found");
    function(
        "There are no keys.",
        &signature,
        &["Found { place: 0, difference: 1 }".into()],
    )
}
