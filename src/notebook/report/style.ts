export const REPORT_STYLE = `
body { margin: 0; color: #1f2328; background: #fff; font: 17px/1.6 system-ui, "Segoe UI", Helvetica, Arial, sans-serif; }
main { max-width: 960px; margin: 0 auto; padding: 2.5rem 1.25rem 5rem; }
main > p, main > ul, main > ol, main > blockquote { max-width: 48rem; }
h1, h2, h3 { line-height: 1.25; font-weight: 600; }
h1 { font-size: 2.1rem; margin: 0 0 1rem; }
h2 { font-size: 1.45rem; margin: 2.6rem 0 .8rem; padding-bottom: .3rem; border-bottom: 1px solid #d8dee4; }
h3 { font-size: 1.15rem; margin: 1.8rem 0 .6rem; }
a { color: #0072b2; }
img { max-width: 100%; }
blockquote { margin: 1rem 0; padding-left: 1rem; color: #57606a; border-left: 3px solid #d8dee4; }
section { margin: 1.1rem 0 1.6rem; }
code, pre { font-family: ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", monospace; }
code { font-size: .87em; padding: .1em .3em; background: #f3f5f7; border-radius: 4px; }
pre { margin: 0; font-size: 13.5px; line-height: 1.5; overflow-x: auto; }
pre code { font-size: inherit; padding: 0; background: none; }
pre.code { padding: .75rem 1rem; background: #f6f8fa; border-radius: 6px; }
main > pre { margin: 1rem 0; }
pre.stdout, pre.stderr, pre.error { padding: .4rem 1rem; white-space: pre-wrap; overflow-wrap: anywhere; }
pre.stderr { background: #fff8e6; }
pre.error { background: #fff0f0; border-left: 3px solid #cf222e; }
.output { margin-top: .7rem; font-size: 14px; overflow-x: auto; }
.katex { font-size: 1.1em; }
.katex-display { overflow: auto hidden; padding: .15em 4px; }
.note { margin: .3rem 1rem; color: #57606a; font-size: 14px; }
table { border-collapse: collapse; border: 0; font-size: 14px; font-variant-numeric: tabular-nums; }
main > table { display: block; margin: 1rem 0; overflow-x: auto; font-size: 15px; }
th, td { padding: .25rem .8rem; border: 0; border-bottom: 1px solid #e6eaee; }
thead th { border-bottom: 1.5px solid #57606a; }
th { font-weight: 600; }
th:not([align]) { text-align: left; }
.hljs-keyword, .hljs-literal { color: #a4286a; }
.hljs-string, .hljs-regexp { color: #0a6640; }
.hljs-subst { color: #1f2328; }
.hljs-number { color: #b35900; }
.hljs-title, .hljs-built_in { color: #0b5cad; }
.hljs-comment { color: #66707b; font-style: italic; }
@media print { pre.code { white-space: pre-wrap; } .output { break-inside: avoid; } }
`;
