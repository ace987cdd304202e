package search

import "math/bits"

// maxTileRetailers is the most retailers in a tile.
const maxTileRetailers = 128

// stops is a set of a tile's retailers.
type stops struct{ low, high uint64 }

// firstStops is the set of the retailers before i.
func firstStops(i int) stops {
	return stops{1<<uint(i) - 1, 1<<uint(max(0, i-64)) - 1}
}

// between is the set of the retailers from lo up to hi.
func between(lo, hi int) stops { return firstStops(hi).without(firstStops(lo)) }

// toggle adds a retailer that is not a member, or removes one that is.
func (s *stops) toggle(i int) {
	s.low ^= 1 << uint(i)
	s.high ^= 1 << uint(i-64)
}

func (s stops) within(other stops) stops  { return stops{s.low & other.low, s.high & other.high} }
func (s stops) without(other stops) stops { return stops{s.low &^ other.low, s.high &^ other.high} }
func (s stops) count() int                { return bits.OnesCount64(s.low) + bits.OnesCount64(s.high) }

// neighbours gives 1 + the greatest member that is in before, or 0, and 1 + the
// least member that is not, or maxTileRetailers + 1. It has no branches.
func (s *stops) neighbours(before *stops) (left, right int) {
	left, right = bits.Len64(s.low&before.low), bits.TrailingZeros64(s.low&^before.low)
	high, low := bits.Len64(s.high&before.high), bits.TrailingZeros64(s.high&^before.high)
	if high > 0 {
		left = 64 + high
	}
	return left, 1 + right + low&-(right>>6)
}

// appendTo appends the members in ascending order.
func (s stops) appendTo(list []int) []int {
	for word, members := range [2]uint64{s.low, s.high} {
		for ; members != 0; members &= members - 1 {
			list = append(list, word<<6+bits.TrailingZeros64(members))
		}
	}
	return list
}

// nth is the member that has k smaller ones. There must be one.
func (s stops) nth(k int) int {
	word, members := 0, s.low
	if low := bits.OnesCount64(s.low); k >= low {
		word, members, k = 1, s.high, k-low
	}
	for range k {
		members &= members - 1
	}
	return word<<6 + bits.TrailingZeros64(members)
}
