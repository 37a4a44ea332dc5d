" Writes what Vim makes of the current buffer to report.json, from line g:first on.

" The names from a syntax group to the colour that it is linked to.
function! s:links(id) abort
  let names = [synIDattr(a:id, 'name')]
  while a:id != 0 && has_key(hlget(names[-1])[0], 'linksto')
    call add(names, hlget(names[-1])[0].linksto)
  endwhile
  return names
endfunction

function! s:cells(number) abort
  let [cells, column] = [[], 1]
  for character in split(getline(a:number), '\zs')
    call add(cells, {'character': character, 'groups': s:links(synID(a:number, column, 1))})
    let column += len(character)
  endfor
  return cells
endfunction

let s:report = {'filetype': &filetype, 'syntax': get(b:, 'current_syntax', ''), 'comment': &commentstring}
let s:report.lines = map(range(g:first, line('$')), 's:cells(v:val)')
let s:report.error = v:errmsg
call writefile([json_encode(s:report)], 'report.json')
