import { useMutation, useQueryClient } from "@tanstack/react-query";
import { type ReactElement, useState } from "react";
import { ErrorNotice, Notice } from "../parts/notice.tsx";
import { type Question, QuestionDialog } from "./question-dialog.tsx";

/** Resolves to what to tell the admin, or to `null` if the page shows the outcome in another way. */
type Action = () => Promise<string | null>;

interface Actions {
  /** Runs the action and reloads the page's data. With a `question`, it asks for confirmation first. */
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
        <QuestionDialog
          question={asking.question}
          onCancel={() => setAsking(null)}
          onConfirm={() => {
            setAsking(null);
            mutate(asking.action);
          }}
        />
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
