" Highlights the environments fewlines and fewlinesexample in LaTeX files.
let s:syntax = get(b:, 'current_syntax', 'tex')
unlet! b:current_syntax
syntax include @texFewlinesBody syntax/fewlines.vim
let b:current_syntax = s:syntax

" LaTeX reads the body verbatim, so \end closes it whatever is still open: hence keepend.
syntax region texFewlines matchgroup=texFewlinesDelimiter start=/\\begin\s*{fewlines\%(example\)\=}/ end=/\\end{fewlines\%(example\)\=}/ keepend contains=@texFewlinesBody
highlight default link texFewlinesDelimiter Statement

syntax cluster texFoldGroup add=texFewlines
syntax cluster texMatchGroup add=texFewlines
syntax cluster texMatchNMGroup add=texFewlines
syntax cluster texMathZoneGroup add=texFewlines
syntax cluster texPreambleMatchGroup add=texFewlines

" After a jump into a long figure, Vim has to look back for its start.
syntax sync match texFewlinesSync grouphere texFewlines /^\s*\\begin\s*{fewlines\%(example\)\=}/
