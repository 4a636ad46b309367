package store

import (
	"errors"
	"fmt"
	"io/fs"
	"net/url"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/jackc/pgx/v5"
)

// errBadURL never repeats the location: in a malformed one there is no telling which part is the password.
var errBadURL = errors.New("the system's location is not a valid PostgreSQL URL; write postgres://USER:PASSWORD@HOST:PORT/DATABASE, " +
	"with %40 for @, %2F for /, %3F for ?, %23 for #, %26 for & and %25 for % in a name or password")

// IsFolder reports whether a location names a folder, and is no attempt at naming a server.
func IsFolder(location string) bool {
	scheme, _, hasScheme := strings.Cut(location, ":")
	return !strings.Contains(location, "://") && (!hasScheme || !isPostgres(scheme)) &&
		!strings.HasPrefix(location, "host=") && !strings.Contains(location, "password=")
}

func isPostgres(scheme string) bool { return scheme == "postgres" || scheme == "postgresql" }

func parseLocation(location string) (*pgx.ConnConfig, error) {
	scheme, rest, isURL := strings.Cut(location, "://")
	if isURL && !isPostgres(scheme) {
		return nil, ErrUnsupported
	}
	// A password with a bare delimiter would be taken for a host or a database, which messages show.
	if at := strings.LastIndex(rest, "@"); !isURL || at >= 0 && strings.ContainsAny(rest[:at], "@/?#") {
		return nil, errBadURL
	}
	config, err := pgx.ParseConfig(location)
	if file, ok := errors.AsType[*fs.PathError](err); ok {
		return nil, fmt.Errorf("a file that the system's URL needs: %w", file)
	} else if err != nil {
		return nil, fmt.Errorf("%w, and check its parameters and the PG variables", errBadURL)
	}
	return config, nil
}

// WithoutPasswords returns text without the passwords of the PostgreSQL URLs in it.
func WithoutPasswords(text string) string {
	if !strings.Contains(text, "postgres") {
		return text
	}
	text = regexp.MustCompile(`(postgres(?:ql)?://[^:@/\s]*):\S*@`).ReplaceAllString(text, "$1@")
	text = regexp.MustCompile(`([?&])(?:(?:ssl)?password=[^&\s]*&)+`).ReplaceAllString(text, "$1")
	return regexp.MustCompile(`[?&](?:ssl)?password=[^&\s]*`).ReplaceAllString(text, "")
}

// Folder returns the folder of a store that has one, and is otherwise empty.
func (s *Store) Folder() string { return s.dir }

// Location returns what another process needs to open the store: its folder, or its URL, which may hold a password.
// It is empty for a temporary store.
func (s *Store) Location() string {
	if s.server == nil {
		return s.dir
	}
	location := s.server.location
	// A file that was lent may be gone before the other process reads it.
	if strings.HasPrefix(filepath.Base(os.Getenv("PGPASSFILE")), lentFile) {
		separator := "?"
		if strings.Contains(location, "?") {
			separator = "&"
		}
		location += separator + "password=" + strings.ReplaceAll(url.QueryEscape(s.server.config.Password), "+", "%20")
	}
	return location
}

// Conceal returns the value of a variable of the process as jobs may see it, which is without a system's password.
// It reports false if they may not see the variable at all.
func (s *Store) Conceal(name, value string) (string, bool) {
	if strings.HasPrefix(name, "CLSH_") {
		return WithoutPasswords(value), true
	} else if s.server == nil {
		return value, true
	}
	password := s.server.config.Password
	if decoded, _ := url.PathUnescape(value); name == "PGSSLPASSWORD" {
		return "", false
	} else if password == "" || !strings.Contains(value, password) && !strings.Contains(decoded, password) {
		return value, true
	}
	// A password such as "postgres" is also part of values that have nothing to do with it.
	secret := slices.ContainsFunc([]string{"PASS", "SECRET", "_PW"}, func(word string) bool { return strings.Contains(strings.ToUpper(name), word) })
	if secret && name != "PGPASSFILE" || strings.Contains(value, "password="+password) && !strings.Contains(value, "://") {
		return "", false
	}
	return WithoutPasswords(value), true
}

const lentFile = "clsh-pgpass-"

// LendPassword writes the server's password to a file for PGPASSFILE that only this user can read, so that a host
// command can open the system though its environment has no password. The caller removes the file.
// The path is empty if the password came from such a file already, or there is none.
func (s *Store) LendPassword() (path string, err error) {
	if s.server == nil || s.server.config.Password == "" ||
		WithoutPasswords(s.server.location) == s.server.location && os.Getenv("PGPASSWORD") == "" {
		return "", nil
	}
	file, err := os.CreateTemp("", lentFile)
	if err != nil {
		return "", err
	}
	c, escape := s.server.config, strings.NewReplacer(`\`, `\\`, `:`, `\:`).Replace
	hosts := []string{c.Host}
	for _, other := range c.Fallbacks {
		hosts = append(hosts, other.Host)
	}
	var lines strings.Builder
	for _, host := range slices.Compact(hosts) {
		if strings.HasPrefix(host, "/") {
			host = "localhost"
		}
		fmt.Fprintf(&lines, "%s:*:*:%s:%s\n", escape(host), escape(c.User), escape(c.Password))
	}
	_, err = file.WriteString(lines.String())
	if err = errors.Join(err, file.Close()); err != nil {
		return "", errors.Join(err, os.Remove(file.Name()))
	}
	return file.Name(), nil
}
