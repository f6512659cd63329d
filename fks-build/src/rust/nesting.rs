//! Bounds the depth of a syntax tree from its tokens, without recursion.
//!
//! Brackets are not the only way down: `!!!x`, `|| || x`, `A<A<A>>` and `a + a + a` all make deep
//! trees. But every level of a tree needs an operator, a keyword or a bracket of its own, so
//! counting those in each element of a list gives an upper bound. A macro's input is not parsed,
//! so only its brackets count.

use proc_macro2::token_stream::IntoIter;
use proc_macro2::{Delimiter, Spacing, TokenStream, TokenTree};

/// A bound, up to a small factor, on how deep parsing or dropping `tokens` recurses.
pub(super) fn depth(tokens: TokenStream) -> usize {
    let mut outer = Vec::new();
    let mut level = Level::new(tokens);
    loop {
        match level.tokens.next() {
            Some(TokenTree::Group(group)) => {
                let is_macro_input = level.is_macro_input || level.previous == Previous::MacroName;
                level.count = if level.is_macro_input {
                    1
                } else {
                    level.count + 1
                };
                // The other brackets can end an attribute or a statement, before a closure.
                level.previous = match group.delimiter() {
                    Delimiter::Parenthesis => Previous::Operand,
                    _ => Previous::Other,
                };
                let inner = group.stream();
                // As their only owner, the iterator takes the tokens without copying them.
                drop(group);
                let inner = Level {
                    is_macro_input,
                    ..Level::new(inner)
                };
                outer.push(std::mem::replace(&mut level, inner));
            }
            Some(_) if level.is_macro_input => {}
            Some(TokenTree::Punct(punct)) => level.punctuation(punct.as_char(), punct.spacing()),
            Some(TokenTree::Ident(name)) => level.name(&name.to_string()),
            Some(TokenTree::Literal(_)) => level.previous = Previous::Literal,
            None => {
                let depth = level.depth();
                let Some(parent) = outer.pop() else {
                    return depth;
                };
                level = parent;
                level.deepest_group = level.deepest_group.max(depth);
            }
        }
    }
}

/// The tokens between one pair of brackets.
struct Level {
    tokens: IntoIter,
    is_macro_input: bool,
    previous: Previous,
    /// Operators, keywords and brackets in the current element.
    count: usize,
    /// The depth of the deepest bracket in the current element.
    deepest_group: usize,
    /// The depth of the deepest finished element.
    deepest_element: usize,
    /// `count` at each `<` that may have opened generic arguments, whose commas end no element.
    open_angles: Vec<usize>,
    /// `count` at the last `|` that may have opened closure parameters, whose commas end no element.
    last_closure: usize,
}

#[derive(Clone, Copy, PartialEq)]
enum Previous {
    Literal,
    Operand,
    /// A name and its `!`.
    MacroName,
    Shift,
    Punctuation(char),
    Other,
}

impl Level {
    fn new(tokens: TokenStream) -> Self {
        Self {
            tokens: tokens.into_iter(),
            is_macro_input: false,
            previous: Previous::Other,
            count: 0,
            deepest_group: 0,
            deepest_element: 0,
            open_angles: Vec::new(),
            last_closure: 0,
        }
    }

    fn depth(&self) -> usize {
        self.deepest_element.max(self.count + self.deepest_group)
    }

    fn name(&mut self, name: &str) {
        let is_keyword = super::is_keyword(name.as_bytes());
        let is_label = self.previous == Previous::Punctuation('\'');
        self.count += usize::from(is_keyword);
        self.previous = if is_keyword || is_label {
            Previous::Other
        } else {
            Previous::Operand
        };
    }

    fn punctuation(&mut self, mark: char, spacing: Spacing) {
        let previous = std::mem::replace(&mut self.previous, Previous::Punctuation(mark));
        self.count += usize::from(!matches!(mark, ':' | ',' | ';'));
        match (previous, mark) {
            (_, ';') => {
                self.open_angles.clear();
                self.last_closure = 0;
                self.end_element();
            }
            (Previous::Operand, '!') => self.previous = Previous::MacroName,
            (_, ',') => self.end_element(),
            // After a literal, `<` compares or shifts, and a second one is part of the shift.
            (Previous::Literal, '<') if spacing == Spacing::Joint => {
                self.previous = Previous::Shift
            }
            (Previous::Literal | Previous::Shift, '<') => {}
            (Previous::Literal | Previous::Operand, '|')
            | (Previous::Punctuation('-' | '='), '>') => {}
            (_, '|') => self.last_closure = self.count,
            (_, '<') => self.open_angles.push(self.count),
            (_, '>') => drop(self.open_angles.pop()),
            _ => {}
        }
    }

    fn end_element(&mut self) {
        self.deepest_element = self.depth();
        self.count = self
            .last_closure
            .max(self.open_angles.last().copied().unwrap_or(0));
        if self.count == 0 {
            self.deepest_group = 0;
        }
    }
}
