package server

import (
	"context"
	"io"
	"io/fs"
	"net"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"
	"testing/fstest"
)

var servedSite = fstest.MapFS{
	"index.html":            {Data: []byte("document")},
	"sw.js":                 {Data: []byte("worker")},
	"manifest.webmanifest":  {Data: []byte("{}")},
	"_headers":              {Data: []byte("/*")},
	"notes.txt":             {Data: []byte("not part of the site")},
	"assets/page.1.wasm":    {Data: []byte("plain")},
	"assets/page.1.wasm.br": {Data: []byte("br")},
	"assets/page.1.wasm.gz": {Data: []byte("gzip")},
	"assets/app.1.css":      {Data: []byte("styles")},
	"assets/fonts/a.woff2":  {Data: []byte("font")},
}

func request(site fs.FS, method, target string, header http.Header) *httptest.ResponseRecorder {
	r := httptest.NewRequest(method, target, nil)
	r.Header = header
	w := httptest.NewRecorder()
	Handler(site).ServeHTTP(w, r)
	return w
}

func TestTypesAndCaching(t *testing.T) {
	for _, c := range []struct{ path, body, contentType, caching string }{
		{"/", "document", "text/html", "no-cache"},
		{"/?from=mail", "document", "text/html", "no-cache"},
		{"/sw.js", "worker", "text/javascript", "no-cache"},
		{"/manifest.webmanifest", "{}", "application/manifest+json", "no-cache"},
		{"/assets/page.1.wasm", "plain", "application/wasm", "immutable"},
		{"/assets/app.1.css", "styles", "text/css", "immutable"},
	} {
		w := request(servedSite, http.MethodGet, c.path, nil)
		h := w.Header()
		if w.Body.String() != c.body || !strings.HasPrefix(h.Get("Content-Type"), c.contentType) ||
			!strings.Contains(h.Get("Cache-Control"), c.caching) {
			t.Errorf("%s: got %q with %v", c.path, w.Body, h)
		}
		if policy := h.Get("Content-Security-Policy"); !strings.HasPrefix(policy, "default-src 'none'") || strings.Contains(policy, "inline") {
			t.Errorf("%s: the policy is %q", c.path, policy)
		}
	}
}

func TestPrecompressedFiles(t *testing.T) {
	for accepted, want := range map[string]string{
		"gzip, deflate, br, zstd": "br",
		"gzip, deflate":           "gzip",
		"BR; q=0.5":               "br",
		"br;q=0, gzip":            "gzip",
		"br;q=0.0, gzip;q=0":      "",
		"brotli":                  "",
	} {
		w := request(servedSite, http.MethodGet, "/assets/page.1.wasm", http.Header{"Accept-Encoding": {accepted}})
		h, body := w.Header(), strings.TrimSuffix(w.Body.String(), "plain")
		if body != want || h.Get("Content-Encoding") != want || h.Get("Content-Type") != "application/wasm" || h.Get("Vary") != "Accept-Encoding" {
			t.Errorf("accepting %q: got %q with %v", accepted, w.Body, h)
		}
	}
}

func TestRevalidation(t *testing.T) {
	known := http.Header{"If-None-Match": {request(servedSite, http.MethodGet, "/", nil).Header().Get("ETag")}}
	if got := request(servedSite, http.MethodGet, "/", known).Code; got != http.StatusNotModified {
		t.Errorf("the same document: status %d", got)
	}
	changed := fstest.MapFS{"index.html": {Data: []byte("DOCUMENT")}}
	if got := request(changed, http.MethodGet, "/", known).Code; got != http.StatusOK {
		t.Errorf("a changed document: status %d", got)
	}
}

func TestOnlyTheSiteIsServed(t *testing.T) {
	for _, path := range []string{"/notes.txt", "/_headers", "/assets/", "/assets/fonts", "/assets/../notes.txt", "/assets/gone.wasm", "/job"} {
		w := request(servedSite, http.MethodGet, path, nil)
		if w.Code != http.StatusNotFound || w.Header().Get("Cache-Control") != "" {
			t.Errorf("%s: status %d with %v", path, w.Code, w.Header())
		}
	}
	if got := request(servedSite, http.MethodPost, "/", nil).Code; got != http.StatusMethodNotAllowed {
		t.Errorf("POST: status %d", got)
	}
}

// hookedSite calls a function before it opens a file.
type hookedSite func()

func (hook hookedSite) Open(name string) (fs.File, error) {
	hook()
	return servedSite.Open(name)
}

// watchedListener reports its closing, the first step of a shutdown.
type watchedListener struct {
	net.Listener
	closed chan struct{}
}

func (l watchedListener) Close() error {
	close(l.closed)
	return l.Listener.Close()
}

func TestShutdownFinishesARequestInFlight(t *testing.T) {
	l := watchedListener{must(net.Listen("tcp", "127.0.0.1:0")), make(chan struct{})}
	ctx, stop := context.WithCancel(t.Context())
	defer stop()
	served := make(chan error)
	go func() { served <- Serve(ctx, l, hookedSite(func() { stop(); <-l.closed })) }()

	response, err := http.Get("http://" + l.Addr().String())
	if err != nil {
		t.Fatal(err)
	}
	defer response.Body.Close()
	if body := must(io.ReadAll(response.Body)); string(body) != "document" {
		t.Errorf("got %q", body)
	}
	if err := <-served; err != nil {
		t.Errorf("Serve: %v", err)
	}
}
