export default function EvaluatePage(): null {
  return null;
}
