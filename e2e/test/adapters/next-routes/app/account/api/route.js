// A wrapped route handler that the proxy's matcher covers as well.
export { GET } from "../../api/me/route";
