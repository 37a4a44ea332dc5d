autocmd BufNewFile,BufRead *.few setfiletype fewlines
