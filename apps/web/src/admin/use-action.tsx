import { useMutation, useQueryClient } from "@tanstack/react-query";
import { ConfirmDialog } from "@tenure/client/react";
import { type ReactElement, useState } from "react";
import { ErrorNotice, Notice } from "../parts/notice.tsx";

/** Resolves to what to tell the admin. */
type Action = () => Promise<string>;

interface Question {
  title: string;
  body: string;
  confirmLabel: string;
}

interface Actions {
  /** Does it, after asking if there is a question, and then reads the page again. */
  run(action: Action, question?: Question): void;
  isBusy: boolean;
  /** The question or the outcome, to be put on the page. */
  feedback: ReactElement;
}

export function useAction(): Actions {
  const queries = useQueryClient();
  const [asking, setAsking] = useState<{ action: Action; question: Question } | null>(null);
  const { mutate, data, error, isPending } = useMutation({
    mutationFn: (action: Action) => action(),
    onSettled: () => void queries.invalidateQueries(),
  });

  const feedback = (
    <>
      <ErrorNotice error={error} />
      {data && <Notice tone="success">{data}</Notice>}
      {asking && (
        <ConfirmDialog
          title={asking.question.title}
          confirmLabel={asking.question.confirmLabel}
          onCancel={() => setAsking(null)}
          onConfirm={() => {
            setAsking(null);
            mutate(asking.action);
          }}
        >
          {asking.question.body}
        </ConfirmDialog>
      )}
    </>
  );

  function run(action: Action, question?: Question): void {
    if (isPending) return;
    if (question) setAsking({ action, question });
    else mutate(action);
  }

  return { run, isBusy: isPending, feedback };
}
