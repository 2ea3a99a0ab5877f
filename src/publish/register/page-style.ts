// The look of the register's page, on top of that of every published page.
import { BASE_STYLE } from "../page-style";

export const REGISTER_STYLE = `${BASE_STYLE}
[hidden] { display: none !important; }
header > div, main, footer { max-width: 46rem; }
main h2 { margin: 1.25rem 0 .25rem; color: var(--sea); font-size: 1.25rem; }
main h3 { margin: 1.25rem 0 .25rem; font-size: 1.1rem; }
main p { margin: .25rem 0; }
th, td { padding: .5rem .4rem; border-bottom: 1px solid var(--rule); vertical-align: top; }
thead th { border-bottom: 2px solid var(--sea); color: var(--soft); font-size: .85rem; vertical-align: bottom; }
th:first-child, #list tr > :nth-child(2), caption { text-align: left; overflow-wrap: anywhere; }
#list table { table-layout: fixed; }
#list thead th { width: 4.6rem; }
#list thead th:first-child { width: auto; }
#list thead th:nth-child(2) { width: 22%; }
#list td:nth-child(3) { font-weight: 700; }
#list th a { display: inline-block; min-width: 1.5rem; min-height: 1.5rem; }
#boat tbody th { font-weight: 400; }
#boat td { overflow-wrap: anywhere; }
#boat .figure { white-space: nowrap; }
caption { padding: .75rem .4rem 0; font-weight: 600; }
small { display: block; color: var(--soft); font-size: .8rem; font-weight: 400; }
small b, main .problem { color: #a4262c; font-weight: 400; }
input, select, button { min-height: 2.75rem; max-width: 100%; padding: .3rem .6rem; border: 1px solid #6b7885; border-radius: .3rem; color: inherit; background: #fff; font: inherit; }
button { color: var(--sea); cursor: pointer; }
input[aria-invalid] { border: 2px solid #a4262c; }
.row { display: flex; flex-wrap: wrap; gap: .5rem; align-items: end; margin: .5rem 0; }
.row label { display: grid; flex: 1 1 9rem; min-width: 0; font-size: .875rem; }
.row label > * { width: 100%; min-width: 0; font-size: 1rem; }
h2:focus { outline: none; }
.back { display: inline-block; padding: .5rem 0; }
main .rating { color: var(--ink); font-size: 1rem; }
.rating b { font-size: 1.5rem; }
details { border-bottom: 1px solid var(--rule); }
details[open] { padding-bottom: .5rem; }
summary { padding: .7rem 0; font-weight: 600; cursor: pointer; }
summary span { float: right; color: var(--sea); font-size: .85rem; font-weight: 400; }
.input { display: grid; grid-template-columns: 1fr 8.5rem; gap: 0 .5rem; align-items: center; margin: .4rem 0; }
.input:has(select) { grid-template-columns: 1fr 12rem; }
.input > * { min-width: 0; }
.input input { text-align: right; }
.input p { grid-column: 1 / -1; }
.input p:empty { display: none; }
html { scroll-padding-bottom: 11rem; }
.outcome { position: sticky; bottom: 0; margin: .5rem -.75rem; padding: .4rem .75rem; border-top: 2px solid var(--sea); background: var(--band); }
.outcome p { margin: 0; }
main .cost { color: var(--ink); font-size: 1rem; font-weight: 600; }
@media print { #find, nav, .back, button { display: none; } header { color: var(--sea); background: none; } tr { break-inside: avoid; } .outcome { position: static; } }
`;
