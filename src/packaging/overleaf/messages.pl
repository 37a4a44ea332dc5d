
# Messages

# Runs a function, and keeps what the program says meanwhile.
sub fewlines_listen {
    my ($run) = @_;
    open(my $heard, '+>', undef) && open(my $usual, '>&', \*STDERR) or return $run->();
    open(STDERR, '>&', $heard);
    my $status = $run->();
    open(STDERR, '>&', $usual);
    seek($heard, 0, 0);
    my $text = do { local $/; <$heard> } // '';
    print STDERR $text;
    $fewlines_messages = $text if $text ne '';
    return $status;
}
sub run_fewlines_aloud { my @job = @_; return fewlines_listen(sub { run_fewlines(@job) }); }

# beamer reads a fragile frame from a copy, which the author cannot open. So its line is looked for in the main file.
sub fewlines_place_of {
    my ($text) = @_;
    my $main = File::Basename::basename($fewlines_main // '');
    my $whole = fewlines_read($main);
    my $at = index($whole, $text =~ s/^\.\.\.|\.\.\.$//gr);
    return $at < 0 ? () : ($main, 1 + substr($whole, 0, $at) =~ tr/\n//);
}

# A mistake in a label stops TeX within a drawing, many times over. This tells the first, at the author's line.
sub fewlines_label_errors {
    my ($log) = @_;
    my %errors;
    while ($log =~ /^fewlines: setting (.*)\n(?:(?![)!]|fewlines: ).*\n)*! (.*)/mg) {
        $errors{$1} //= "$1: error: TeX cannot set a label here: $2\n  hint: quoted text needs no escapes\n";
    }
    return join '', @errors{ sort keys %errors };
}

# In the forms of TeX's own errors and warnings, which Overleaf lists and links to their lines.
sub fewlines_log_entries {
    my $entries = '';
    for (split /^(?=\S.*?: (?:error|warning|note): )/m, $_[0]) {
        my ($place, $kind, $what, $rest) = /^(.*?): (error|warning|note): (.*)\n((?s).*)/ or next;
        my ($file, $line) = $place =~ /^(.*?):(\d+)/;
        $rest =~ s/\s+$//;
        ($file, $line) = fewlines_place_of($1) if $line && $file =~ /\.vrb$/ && $rest =~ /^\s*(.+)/;
        if ($kind eq 'error') {
            my $start = $line ? './' . File::Spec->abs2rel($file, $fewlines_root) . ":$line:" : '!';
            $entries .= "$start Package fewlines Error: " . ($line ? '' : "$place: ") . "$what\n";
            $entries .= "$rest\nl." . ($line // 1) . "\n\n\n";
        } else {
            my ($hint) = $rest =~ /^\s*hint: (.*)/m;
            $entries .= "Package fewlines Warning: $place: $what" . ($hint ? "; $hint" : '') . ".\n\n";
        }
    }
    return $entries;
}
