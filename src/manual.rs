//! The pages whose code samples run as doctests.

#[doc = include_str!("../README.md")]
struct Readme;

#[doc = include_str!("../docs/macros.md")]
struct Macros;

#[doc = include_str!("../docs/lexer.md")]
struct Lexer;

#[doc = include_str!("../docs/tables.md")]
struct Tables;

#[doc = include_str!("../docs/filter.md")]
struct Filters;

#[doc = include_str!("../docs/moving.md")]
struct Moving;
