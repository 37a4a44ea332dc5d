if exists('b:did_ftplugin')
  finish
endif
let b:did_ftplugin = 1

setlocal comments=:%,:# commentstring=%\ %s
" A name may hold a prime, as in v'.
setlocal iskeyword+=39
setlocal formatoptions-=t formatoptions+=cq

let b:undo_ftplugin = 'setlocal comments< commentstring< iskeyword< formatoptions<'
