
# Before and after a compile

sub fewlines_starts {
    no warnings 'exec';
    open(my $answer, '-|', $_[0], '--version') or return 0;
    my @lines = <$answer>;
    return close $answer;
}

my $fewlines_program = "$fewlines_root/bin/fewlines";
chmod 0755, $fewlines_program;
if ($fewlines_is_hosted && -f $fewlines_program && !-x $fewlines_program) {
    fewlines_write("$fewlines_cache/fewlines", fewlines_read($fewlines_program));
    chmod 0755, $fewlines_program = "$fewlines_cache/fewlines";
}
# On a computer where it does not start, an installed one serves.
my $fewlines_runs = $^O eq 'linux' && fewlines_starts($fewlines_program);
$ENV{PATH} = File::Basename::dirname($fewlines_program) . ":$ENV{PATH}" if $fewlines_runs;

if ($fewlines_is_hosted) {
    fewlines_write("$fewlines_root/output.fewmain", File::Basename::basename($fewlines_main) . "\n") if $fewlines_main;
    remove_cus_dep('fewlines', 'fewdone');
    add_cus_dep('fewlines', 'fewdone', 0, 'run_fewlines_aloud');
    for ($fewlines_runs ? fewlines_names_in($fewlines_cache) : ()) {
        fewlines_write("$fewlines_folder/fewlines-figures/$_", fewlines_read("$fewlines_cache/$_"));
    }
}

END {
    local $?;
    my $path = $fewlines_is_hosted && "$fewlines_root/output.fewlines";
    if ($path && -f $path && chdir $fewlines_folder) {
        my $list = fewlines_read($path);
        my $lacks = $list =~ /^(missing|stale) /m;
        my $log = fewlines_read("$fewlines_root/output.log");
        my $is_told = $fewlines_runs && $log =~ /Package fewlines Error/;
        # latexmk does not run the rule again for an error that has stayed the same.
        fewlines_listen(sub { system('fewlines', '--tex', '--', $path) })
            if $fewlines_runs && $lacks && !$is_told && !defined $fewlines_messages;
        $fewlines_messages = "bin/fewlines: error: it does not start here, so no figure is drawn\n"
            . "  hint: upload it again; or draw the figure on fewlines' web page, and \\input the TikZ\n"
            if $lacks && !$fewlines_runs;
        my $entries = fewlines_log_entries(fewlines_label_errors($log) . ($is_told ? '' : $fewlines_messages // ''));
        # Overleaf lists them in this order, and they are often the cause of the rest.
        fewlines_write("$fewlines_root/output.log", $log =~ s/\n/\n\n$entries/r) if $entries ne '';
        fewlines_keep_figures($list) if $fewlines_runs;
    }
}
