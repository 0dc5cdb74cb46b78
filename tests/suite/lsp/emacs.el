;;; Uses the server through Eglot's commands, and writes down what they do.  -*- lexical-binding: t -*-

(defun say (&rest words) (princ (concat (apply #'format words) "\n")))

(defun await (is-done)
  (let ((tries 600))
    (while (and (not (funcall is-done)) (> (setq tries (1- tries)) 0))
      (accept-process-output nil 0.05))))

(defun visit (file)
  (find-file file)
  ;; Eglot connects after the command that opened the file, and a batch has no commands.
  (run-hooks 'post-command-hook)
  (await #'eglot-managed-p))

(defun go-to (text)
  (goto-char (point-min))
  (search-forward text))

(defun say-rest-of-line () (say "%s" (buffer-substring (point) (line-end-position))))

(setq eglot-confirm-server-initiated-edits nil)
(prefer-coding-system 'utf-8)
(visit "a.go")
(await (lambda () (flymake-start) (flymake-diagnostics)))
(say "%d diagnostics" (length (flymake-diagnostics)))

(go-to "totl, t")
(say "%d references" (length (xref-backend-references 'eglot "twice")))
(xref-find-definitions (xref-backend-identifier-at-point 'eglot))
(say "defined on line %d" (line-number-at-pos))

(go-to "totl")
(cl-letf ((last-nonmenu-event ?x) ; A key, so that no menu pops up.
          ((symbol-function 'completing-read) (lambda (_ choices &rest _) (caar choices))))
  (call-interactively #'eglot-code-actions))
(go-to "\", ")
(say-rest-of-line)

(eglot--signal-textDocument/didChange)
(eglot-rename "sum")
(go-to "\", ")
(say-rest-of-line)

(end-of-line)
(insert "\ntwi")
(completion-at-point)
(beginning-of-line)
(say-rest-of-line)

(visit "b.code")
(go-to "JUMP e")
(xref-find-definitions (xref-backend-identifier-at-point 'eglot))
(say "label on line %d" (line-number-at-pos))
