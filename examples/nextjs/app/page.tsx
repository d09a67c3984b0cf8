// app/page.tsx
import Link from "next/link";

export default function Home() {
  return <Link href="/account">Your account</Link>;
}
