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
	file    = "users.csv"
	typed   *portError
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

func wrapped(err error) error {
	for i := 0; i < 4; i++ {
		err = fmt.Errorf("step: %w", err)
	}
	return err
}

// joined returns a join of 15 other errors and then the given one.
func joined(last error) error {
	var members []error
	for i := 0; i < 15; i++ {
		members = append(members, &hostError{host: "db"})
	}
	return errors.Join(append(members, last)...)
}

func is(b *testing.B, err error) {
	for i := 0; i < b.N; i++ {
		found = errors.Is(err, errNotFound)
	}
}

func as(b *testing.B, err error) {
	for i := 0; i < b.N; i++ {
		typed, found = errors.AsType[*portError](err)
	}
}

func BenchmarkSentinelHit(b *testing.B)  { is(b, wrapped(errNotFound)) }
func BenchmarkJoinHit(b *testing.B)      { is(b, joined(errNotFound)) }
func BenchmarkTypedHit(b *testing.B)     { as(b, wrapped(&portError{port: port})) }
func BenchmarkJoinTypedHit(b *testing.B) { as(b, joined(&portError{port: port})) }

func BenchmarkErrorf(b *testing.B) {
	for i := 0; i < b.N; i++ {
		message = fmt.Errorf("row %d of %s: %w", port, file, errNotFound).Error()
	}
}

func BenchmarkErrorfWithOptions(b *testing.B) {
	for i := 0; i < b.N; i++ {
		message = fmt.Errorf("row %05d costs %.2f: %w", port, float64(port)/3, errNotFound).Error()
	}
}

func BenchmarkErrorfWithHex(b *testing.B) {
	for i := 0; i < b.N; i++ {
		message = fmt.Errorf("bad magic %x: %w", port, errNotFound).Error()
	}
}

func BenchmarkErrorfWithFormatter(b *testing.B) {
	for i := 0; i < b.N; i++ {
		message = fmt.Errorf("%-12s has %e rows: %w", file, float64(port)/3, errNotFound).Error()
	}
}

func BenchmarkSentinelMiss(b *testing.B) {
	err := wrapped(errNotFound)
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
