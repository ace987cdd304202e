#!/bin/sh
# Retakes the screenshots in this folder from the real window and the sample.
# Needs xdotool and ImageMagick:
#
#	xvfb-run -a -s '-screen 0 1280x720x24' docs/images/capture.sh path/to/replenish
set -eu

images=$(dirname "$0")
XDG_CONFIG_HOME=$(mktemp -d)
export XDG_CONFIG_HOME
mkdir "$XDG_CONFIG_HOME/Replenish"
echo '{"format": 1, "width": 1280, "height": 720, "theme": "light"}' >"$XDG_CONFIG_HOME/Replenish/preferences.json"
"$1" &
app=$!
trap 'kill $app && wait $app || true; rm -rf "$XDG_CONFIG_HOME"' EXIT

await() { timeout 300 xdotool search --sync --onlyvisible --limit 1 --name "$1"; }

# shoot NAME KEY... presses the keys and saves the screen.
shoot() {
	name=$1
	shift
	xdotool key --delay 150 "$@"
	sleep 2
	import -window root -strip -quality 95 "$images/$name.png"
}

window=$(await 'Replenish$')
xdotool windowmove "$window" 0 0 windowfocus --sync "$window" mousemove 80 560 key Right Return
await 'sample.xlsx - Replenish' >/dev/null
xdotool key ctrl+Return
await 'Plan not exported' >/dev/null
shoot overview ctrl+4
shoot network ctrl+5 Right Right Down
shoot vehicles ctrl+6 Right
shoot schedule ctrl+7 Down Down Down
