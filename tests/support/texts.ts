/** Texts that software tends to mangle. Each is one line, so it can be a title. */
export const AWKWARD_TITLES = [
  '<script>alert("x")</script> &amp; <b>',
  '**bold** _it_ `code` [a](b) ![c](d) ~~e~~ | f \\ # g',
  '=HYPERLINK("http://example.org";"x")',
  '  two  spaces  ',
  '1. not a list',
  '回転 👯‍♀️ دوران פירואט घूमना e\u0301 é',
  `'; DROP TABLE "Move"; -- 100% a_b`,
];

export const AWKWARD_NOTES = '- first\n\n# second\n    indented\n> quoted, "twice"\n---\n<!-- last -->';
