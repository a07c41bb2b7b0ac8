package main

import "testing"

func TestARouteBetweenRightToLeftNamesKeepsItsOrder(t *testing.T) {
	const text = "S -> חיפה 9\nחיפה -> عكا 3\nعكا -> D 9\n"
	invoke(t, text, "solve", "-").expect(t, 0, "via חיפה\u200e, عكا", "S → חיפה\u200e → عكا\u200e → D", "\nחיפה\u200e → عكا\u200e ")
	invoke(t, text, "upgrades", "-").expect(t, 0, "חיפה\u200e → عكا")
}

func TestTheScheduleRoundsAsItsPictureDoes(t *testing.T) {
	const text = "S -> a 30\na -> D 50\n"
	invoke(t, text, "solve", "-").expect(t, 0, "0–62%", "62–100%")
	invoke(t, text, "render", "-", "--view", "schedule").expect(t, 0, "62%", "38%")
}
