export interface Server {
  /** `http://127.0.0.1:<port>` */
  url: string;
  pid: number;
  /** Gets it ready for a turn on the measured core. */
  beginTurn?(): Promise<void>;
  /** Throws if it left out work that the turn should have caused. */
  endTurn?(): Promise<void>;
  stop(): Promise<void>;
}
