package main

import (
	"reflect"
	"testing"

	"replenish/excel"
)

func TestTheSavedSampleIsUpToDate(t *testing.T) {
	input, err := excel.Read(t.Context(), "../../../sample.xlsx")
	if err != nil {
		t.Fatal(err)
	}
	input.Problem.Locate = nil
	if want := sample(); !reflect.DeepEqual(input.Problem, want) || len(input.Warnings) > 0 {
		t.Errorf("sample.xlsx holds\n%+v\nwith the warnings %q, want\n%+v", input.Problem, input.Warnings, want)
	}
}
