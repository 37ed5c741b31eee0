// Package benchmarks holds Go's side of the comparison: the same chains as the JMH benchmarks.
package benchmarks

import (
	"errors"
	"fmt"
	"strconv"
	"testing"
)

var (
	errNotFound = errors.New("not found")
	errOther    = errors.New("other")

	port    = 70000
	found   bool
	made    error
	message string
)

type portError struct {
	port  int
	cause error
}

func (e *portError) Unwrap() error { return e.cause }

func (e *portError) Error() string {
	if e.cause == nil {
		return "invalid port " + strconv.Itoa(e.port)
	}
	return "invalid port " + strconv.Itoa(e.port) + ": " + e.cause.Error()
}

type hostError struct {
	host  string
	cause error
}

func (e *hostError) Unwrap() error { return e.cause }
func (e *hostError) Error() string { return "unknown host " + e.host + ": " + e.cause.Error() }

func mixed() error {
	inner := fmt.Errorf("connect: %w", &hostError{"db", errNotFound})
	return fmt.Errorf("start server: %w", &portError{port, inner})
}

func BenchmarkSentinelMiss(b *testing.B) {
	err := errNotFound
	for i := 0; i < 4; i++ {
		err = fmt.Errorf("step: %w", err)
	}
	for i := 0; i < b.N; i++ {
		found = errors.Is(err, errOther)
	}
}

func BenchmarkMixedMiss(b *testing.B) {
	err := mixed()
	for i := 0; i < b.N; i++ {
		found = errors.Is(err, errOther)
	}
}

func BenchmarkCreate(b *testing.B) {
	for i := 0; i < b.N; i++ {
		made = fmt.Errorf("start server: %w", fmt.Errorf("read config: %w", &portError{port: port}))
	}
}

func BenchmarkMessage(b *testing.B) {
	for i := 0; i < b.N; i++ {
		message = mixed().Error()
	}
}
