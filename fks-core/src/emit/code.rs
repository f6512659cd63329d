//! The items that the emitter writes for one table, and the steps that they call.

use super::literal;
use super::steps::{Comments, Steps};

/// Before an item or a statement that only builds with no debug assertions get. Cargo's `release`
/// profile is such a build. Its code has no unpredictable branch, which pays only once optimised.
pub(super) const OPTIMISED: &str = "#[cfg(not(debug_assertions))]";

/// Before what stands in for that in other builds. It is quick to compile, and to run unoptimised.
pub(super) const UNOPTIMISED: &str = "#[cfg(debug_assertions)]";

/// The body of a module, in the making.
#[derive(Default)]
pub(super) struct Code {
    /// Whether the module is for a table of the `fks` crate, which has the steps and the plan.
    pub(super) is_for_library: bool,
    functions: String,
    arrays: String,
    /// The names of those arrays.
    declared: Vec<&'static str>,
    /// The steps that debug builds need.
    debug_steps: Steps,
    /// Those and the rest.
    all_steps: Steps,
}

impl Code {
    pub(super) fn for_library() -> Self {
        Self {
            is_for_library: true,
            ..Self::default()
        }
    }

    /// Adds a function or a constant. A name after `@` is a step, as in `@scale(hash, 256)`.
    pub(super) fn item(&mut self, item: &str) {
        let (item, steps) = unmarked(item);
        self.functions.extend(["\n", &item, "\n"]);
        self.debug_steps.extend(steps);
        self.all_steps.extend(steps);
    }

    /// Gives back statements that have [`OPTIMISED`] before them, to be part of an item. Debug builds
    /// get no copy of the steps that only such statements call.
    pub(super) fn only_optimised(&mut self, statements: &str) -> String {
        let (statements, steps) = unmarked(statements);
        self.all_steps.extend(steps);
        statements
    }

    /// Stops the build on a target whose `usize` has fewer bits than `what` needs.
    pub(super) fn require_usize_bits(&mut self, bits: u32, what: &str) {
        let bits = bits.next_power_of_two();
        if bits <= u16::BITS {
            return;
        }
        // A bare `assert!` could be the user's. Edition 2015 has no `::core`, and a standalone file
        // is read in the user's edition.
        let root = if self.is_for_library { "::" } else { "" };
        self.item(&format!(
            "    const _: () = {root}core::assert!(usize::BITS >= {bits}, \"{what} needs a {bits}-bit target\");"
        ));
    }

    /// Records a step that code outside the module calls.
    pub(super) fn export(&mut self, step: &str) {
        self.all_steps.add(step);
        self.debug_steps.add(step);
    }

    /// Declares a `static`, unless there is one of this name. `value` appends its type and value.
    ///
    /// A `const` would be copied into each crate and each codegen unit that reads it.
    pub(super) fn array(
        &mut self,
        name: &'static str,
        about: &str,
        value: impl FnOnce(&mut String),
    ) {
        self.array_after("", name, about, value);
    }

    /// Adds an array as [`array`](Self::array) does, with an attribute before it.
    pub(super) fn array_after(
        &mut self,
        attribute: &str,
        name: &'static str,
        about: &str,
        value: impl FnOnce(&mut String),
    ) {
        if self.declared.contains(&name) {
            return;
        }
        self.declared.push(name);
        let gap = if attribute.is_empty() { "" } else { " " };
        self.arrays.push_str(&format!(
            "\n    // {about}\n    {attribute}{gap}pub static {name}: "
        ));
        value(&mut self.arrays);
        self.arrays.push_str(";\n");
    }

    /// Declares an array of bytes as one literal.
    pub(super) fn bytes(&mut self, name: &'static str, about: &str, bytes: &[u8]) {
        self.array(name, about, |source| {
            source.push_str(&format!("[u8; {}] = *", bytes.len()));
            literal::long_bytes(bytes, source);
        });
    }

    /// Appends the items, for a module that imports the steps.
    pub(super) fn write(&self, source: &mut String) {
        source.push_str(&self.functions);
        source.push_str(&self.arrays);
    }

    /// Appends the items and a copy of their steps, for a module that names no crate.
    pub(super) fn write_with_steps(&self, comments: Comments, source: &mut String) {
        self.write(source);
        match comments {
            Comments::Keep => self.all_steps.write("", comments, source),
            // No one reads this, so `cargo check` may as well skip what it can.
            Comments::Drop => {
                self.debug_steps.write("", comments, source);
                (self.all_steps.without(self.debug_steps)).write(OPTIMISED, comments, source);
            }
        }
    }
}

/// Code without its `@`s, and the steps that they marked.
fn unmarked(code: &str) -> (String, Steps) {
    let mut steps = Steps::default();
    for piece in code.split('@').skip(1) {
        let end = piece
            .bytes()
            .position(|next| !next.is_ascii_alphanumeric() && next != b'_');
        steps.add(&piece[..end.unwrap_or(piece.len())]);
    }
    (code.replace('@', ""), steps)
}
