#!/usr/bin/env bash
# Opens the built window on the sample or, with no display, solves the sample.
source "$(dirname "$0")/common.sh"

has_display() {
	if [[ $system == linux ]]; then
		[[ -n ${DISPLAY:-} ]]
	else
		[[ -z ${SSH_CONNECTION:-} ]]
	fi
}

if has_display; then
	say "Opening the window on sample.xlsx"
	exec bin/replenish sample.xlsx
fi
say "There is no display, so solving sample.xlsx on the command line"
bin/replenish-cli solve sample.xlsx -o sample-plan.xlsx
say "The plan is in $PWD/sample-plan.xlsx"
